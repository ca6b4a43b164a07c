function chance = sampled_chance(region, B)
    % The rough probability (1-by-R) that each belief of a batch is in the region's live set.

    n = size(region.direction, 1);
    mu = reshape(B.mu, n, []);
    [Sigma, ~, group] = unique(reshape(B.Sigma, n * n, [])', 'rows');
    chance = zeros(size(B.w));
    for k = 1:size(Sigma, 1)
        own = reshape(find(group == k), 1, []);
        live = chance_mex(region, mu(:, own), Sigma(k, :));
        chance(own) = live(sub2ind(size(live), reshape(B.mode(own), 1, []), 1:numel(own)));
    end
    chance = sum(B.w .* chance, 1);
end
