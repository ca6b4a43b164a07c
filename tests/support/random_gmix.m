function g = random_gmix(n, count, seed)
    % RANDOM_GMIX  A Gaussian sum with full covariances, the same for the same seed.
    %   Means lie in [-1, 1]^n, and variances between 0.15 and about 0.6.
    rand('state', seed);
    Sigma = zeros(n, n, count);
    for i = 1:count
        F = (rand(n) - 0.5) * 2 / sqrt(n);
        Sigma(:, :, i) = 0.5 * (F * F') + 0.15 * eye(n);
    end
    g = gmix(0.1 + rand(1, count), 2 * rand(n, count) - 1, Sigma);
end
