function b = check_belief(who, b, model)
    % Require a belief that suits the model, and pad its mode probabilities to model.modes.

    check_kind(who, 'the belief', b, 'belief');
    check_fields(who, 'the belief', b, {'states', 'count', 'w', 'mu', 'Sigma', 'mode'});
    n = model.states;
    if size(b.mu, 1) ~= n
        raise(who, 'size', ['the belief must have the model''s %d state(s), but has %d. ', ...
                            'Each mean is a column of mu.'], n, size(b.mu, 1));
    end
    if ~is_intact(b, n)
        raise(who, 'damaged', ['the belief''s weights, means, covariances or mode ', ...
                               'probabilities are not valid. Make it again with poreach_belief.']);
    end
    listed = numel(b.mode);
    if listed > model.modes || (listed < model.modes && b.mode(end) ~= 1)
        raise(who, 'size', ['the belief''s mode refers to %d modes, but the model has %d. ', ...
                            'Give an index up to that, or one probability for each mode.'], ...
              listed, model.modes);
    end
    b.mode(listed + 1:model.modes, 1) = 0;
end

function intact = is_intact(b, n)
    parts = {b.states, b.count, b.w, b.mu, b.Sigma, b.mode};
    L = numel(b.w);
    intact = all(cellfun('isclass', parts, 'double') & cellfun('isreal', parts)) && ...
        ~any(cellfun(@issparse, parts)) && ...
        isscalar(b.states) && b.states == n && isscalar(b.count) && b.count >= 1 && ...
        isrow(b.w) && iscolumn(b.mode) && ndims(b.mu) <= 3 && ndims(b.Sigma) <= 3 && ...
        size(b.mu, 2) == L && size(b.mu, 3) == b.count && ...
        size(b.Sigma, 1) == n && size(b.Sigma, 2) == n && size(b.Sigma, 3) == L && ...
        all(isfinite([b.mu(:); b.Sigma(:)])) && all([b.w'; b.mode] >= 0) && ...
        abs(sum(b.w) - 1) < 1e-9 && abs(sum(b.mode) - 1) < 1e-9;
    if intact
        entries = reshape(b.Sigma, n * n, L);
        intact = all(all(entries(1:n + 1:end, :) >= 0));
    end
end
