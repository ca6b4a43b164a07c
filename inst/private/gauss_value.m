function [risk, u, uncertainty] = gauss_value(sol, belief, t)
    % The risk, first action and estimated error (each 1-by-k) of the graph from k beliefs at t.
    space = sol.space;
    root = root_batch(node_root(space.problem, space.plan, space.tables, belief, t));
    [risk, first] = gauss_first_step(space, sol.alphas, root, t);
    u = first.action;
    % The error was measured at the start beliefs. It grows with the risk, up to the tolerance.
    measured = space.check.quadrature + space.check.search;
    scaled = measured * risk / max([space.risk, realmin]);
    uncertainty = max(measured, min(scaled, space.tolerance)) + eps(risk);
    if t < space.problem.horizon && any(isfinite(space.plan.window(:)))
        alphas = sol.alphas;
        alphas{t + 1} = first;
        last = 0 * alphas{end}.risk;
        ahead = graph_ahead(space.tables, alpha_graph(space, alphas), t, 'leak', last);
        uncertainty = uncertainty + root_risk(root.leak, root.predicted, u, ahead);
    end
end
