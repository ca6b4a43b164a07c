function [first, index] = distinct_columns(X)
    % X(:, first) are the distinct columns of X, in the order in which they appear, and column j
    % equals X(:, first(index(j))). For a few columns this is much quicker than unique.

    index = zeros(1, size(X, 2));
    first = [];
    while ~all(index)
        j = find(index == 0, 1);
        first = [first, j];
        index(all(X == X(:, j), 1)) = numel(first);
        index(j) = numel(first);
    end
end
