function density = plain_density(g, x)
    % PLAIN_DENSITY  The Gaussian sum g at the n-by-R points x, straight from the definition.
    density = zeros(1, size(x, 2));
    for i = 1:numel(g.w)
        S = g.Sigma(:, :, i);
        e = x - g.mu(:, i);
        density = density + g.w(i) * exp(-sum(e .* (S \ e), 1) / 2) / sqrt(det(2 * pi * S));
    end
end
