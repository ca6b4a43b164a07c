function g = bundled_gmix(n, count)
    % BUNDLED_GMIX  The Gaussian sum in bench/data with n dimensions and count components.
    %   Each row of a file is one component: weight, mean, covariance.
    table = load(fullfile(project_root(), 'bench', 'data', sprintf('d%d_n%d.txt', n, count)))';
    g = gmix(table(1, :), table(2:n + 1, :), reshape(table(n + 2:end, :), n, n, count));
end
