function L = node_density(problem, layer, q, u, y)
    % The M-by-R likelihoods of exact readings y (p-by-R) at a layer's nodes, in mode q after
    % action u. Each column has its own positive scale. NaN entries of y are missed.

    model = problem.model;
    L = ones(size(layer.x, 2), size(y, 2));
    seen = ~isnan(y);
    if isempty(L) || ~any(seen(:))
        return
    elseif ~isempty(model.likelihood)
        P = reading_likelihood(model, layer.x)';
        L(:, seen) = P(:, min(max(round(y(seen)), 1), size(P, 2)));
        return
    end
    means = sensor_mean(model, layer.x, q, u);
    [first, pattern] = distinct_columns(seen);
    for k = find(any(seen(:, first), 1))
        rows = seen(:, first(k));
        V = model.V(rows, rows, q, u);
        readings = y(rows, pattern == k);
        if isempty(model.edges)
            L(:, pattern == k) = densities(means(rows, :), V, readings, model.states);
        else
            P = cell_probabilities(means(rows, :), V, model.edges(rows));
            partition = struct('map', full(eye(nnz(rows))), 'edges', {model.edges(rows)});
            L(:, pattern == k) = P(:, reading_cell(partition, readings));
        end
    end
end

function L = densities(means, V, y, n)
    % A perfect output has no density, so it is given the nodes' own spacing as its noise.
    T = whitening(V);
    if size(T, 1) < size(V, 1)
        spacing = (max(means, [], 2) - min(means, [], 2)) / size(means, 2)^(1 / n);
        T = whitening(V + diag(spacing.^2));
    end
    centre = means(:, 1);
    nodes = T * (means - centre);
    exponent = nodes' * min(max(T * (y - centre), -1e100), 1e100) - sum(nodes.^2, 1)' / 2;
    L = exp(exponent - max(exponent, [], 1));
end
