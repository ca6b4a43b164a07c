function [state, u, impossible, summary] = gauss_filter_step(sol, state, t, next, u, y, yq)
    % One step of R filters on Gauss nodes: y is p-by-R, and u and yq are 1-by-R. The new action
    % comes from the alpha set of time NEXT.
    tables = sol.space.tables;
    step = tables.steps{tables.step_index(t + 1)};
    arrays = step_arrays(step);
    A = sol.alphas{next + 1};
    missed = size(step.likelihood, 2) + 1;
    index = missed + ~any(isnan(y), 1);
    if ~all(step.exact)
        for action = find(~step.exact)
            those = u == action & index > missed;
            index(those) = reading_cell(step.partition{action}, y(:, those));
        end
    end
    partly = index == missed;
    if any(partly) && ~all(all(isnan(y(:, partly))))
        state = weigh_partial(sol, state, t, arrays, u, y, partly);
    end
    yq(isnan(yq)) = size(step.Q, 2) + 1;
    [state.weight, best, impossible] = node_filter_mex(arrays{:}, step.density{:}, state.weight, ...
                                                       double(any(state.predicted)), u, index, ...
                                                       y, yq, step.prior, A.risk);
    state.predicted(:) = false;
    u = A.action(best);
    impossible = impossible > 0;
    if nargout > 3
        summary = summarise(tables.layers{tables.layer_index(t + 2)}.x, size(step.Q, 1), ...
                            state.weight, A.risk(:, best));
    end
end

function state = weigh_partial(sol, state, t, arrays, u, y, partly)
    % Readings that lack some outputs are weighed here, and are then missed to the gateway.
    if ~any(state.predicted)
        state.weight = node_predict_mex(arrays{:}, state.weight, u);
        state.predicted(:) = true;
    end
    tables = sol.space.tables;
    layer = tables.layers{tables.layer_index(t + 2)};
    [M, nq] = size(layer.live);
    for action = unique(u(partly))
        those = partly & u == action;
        for q = 1:nq
            rows = M * (q - 1) + (1:M);
            state.weight(rows, those) = state.weight(rows, those) .* ...
                node_density(sol.problem, layer, q, action, y(:, those));
        end
    end
end

function summary = summarise(x, nq, weight, risk)
    [n, N] = size(x);
    R = size(weight, 2);
    by_mode = reshape(weight, N, nq, R);
    marginal = reshape(sum(by_mode, 2), 1, N, R);
    centre = sum(x .* marginal, 2);
    offset = x - centre;
    covariance = sum(reshape(offset .* marginal, n, 1, N, R) .* reshape(offset, 1, n, N, R), 3);
    summary = struct('mean', reshape(centre, n, R), 'covariance', reshape(covariance, n, n, R), ...
                     'modes', reshape(sum(by_mode, 1), nq, R), ...
                     'probability', max(min(sum(weight .* (1 - risk), 1), 1), 0));
end
