function g = check_mixture(who, name, g, n)
    % Require a gmix with some mass in n dimensions (NaN: any), and drop components of no weight.

    limit = limits();
    check_kind(who, name, g, 'gmix');
    check_fields(who, name, g, {'w', 'mu', 'Sigma'});
    w = check_vector(who, [name, '.w'], g.w, NaN)';
    if any(w < 0) || ~any(w > 0) || isinf(sum(w))
        raise(who, 'mass', ['%s must have non-negative weights with a positive, finite sum, ', ...
                            'but they sum to %g and %d are negative. Check how it was computed.'], ...
              name, sum(w), nnz(w < 0));
    end
    L = check_count(who, ['the number of components of ', name], numel(w), 1, limit.components);
    mu = check_real(who, [name, '.mu'], g.mu, [n L]);
    n = check_count(who, ['the dimension of ', name], size(mu, 1), 1, limit.states);
    Sigma = check_real(who, [name, '.Sigma'], g.Sigma, [n n L]);
    for j = 1:L
        label = sprintf('%s.Sigma(:, :, %d)', name, j);
        Sigma(:, :, j) = check_covariance(who, label, Sigma(:, :, j), n);
    end
    g.w = w(w > 0);
    g.mu = mu(:, w > 0);
    g.Sigma = Sigma(:, :, w > 0);
end
