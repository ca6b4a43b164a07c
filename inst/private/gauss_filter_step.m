function varargout = gauss_filter_step(sol, state, t, next, u, y, yq)
    % One step of R filters on Gauss nodes: y is p-by-R, and u and yq are 1-by-R. The new action
    % comes from the alpha set of time NEXT. The results are [state, u, impossible, summary].
    tables = sol.space.tables;
    step = tables.steps{tables.step_index(t + 1)};
    arrays = step_arrays(step);
    A = sol.alphas{next + 1};
    if size(y, 1) > 1
        state = weigh_partial(sol, state, t, arrays, u, y);
    end
    [varargout{1:nargout}] = node_filter_mex(arrays{:}, step.reader, state.weight, ...
                                             state.predicted, u, y, yq, A.risk, A.action);
end

function state = weigh_partial(sol, state, t, arrays, u, y)
    % Readings that lack some outputs are weighed here, and are then missed to the gateway.
    missed = isnan(y);
    partly = any(missed, 1) & ~all(missed, 1);
    if ~any(partly)
        return
    elseif isempty(state.predicted)
        state.weight = node_predict_mex(arrays{:}, state.weight, u);
        state.predicted = true(size(u));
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
