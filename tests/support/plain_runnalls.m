function g = plain_runnalls(g, M)
    % PLAIN_RUNNALLS  Runnalls' reduction of g to M components, with the whole table of costs.
    count = numel(g.w);
    cost = Inf(count);
    for j = 2:count
        for i = 1:j - 1
            cost(i, j) = merge(g, i, j);
        end
    end
    live = true(1, count);
    while nnz(live) > M
        [~, best] = min(cost(:));
        [i, j] = ind2sub(size(cost), best);
        [~, g.w(i), g.mu(:, i), g.Sigma(:, :, i)] = merge(g, i, j);
        live(j) = false;
        cost(j, :) = Inf;
        cost(:, j) = Inf;
        for k = find(live & (1:count) ~= i)
            cost(min(i, k), max(i, k)) = merge(g, i, k);
        end
    end
    g = gmix(g.w(live), g.mu(:, live), g.Sigma(:, :, live));
end

function [cost, w, mu, Sigma] = merge(g, i, j)
    w = g.w(i) + g.w(j);
    mu = (g.w(i) * g.mu(:, i) + g.w(j) * g.mu(:, j)) / w;
    Sigma = 0;
    cost = 0;
    for k = [i j]
        e = g.mu(:, k) - mu;
        Sigma = Sigma + g.w(k) / w * (g.Sigma(:, :, k) + e * e');
        cost = cost - g.w(k) * log(det(g.Sigma(:, :, k)));
    end
    cost = cost + w * log(det(Sigma));
end
