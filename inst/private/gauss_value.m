function [risk, u, uncertainty] = gauss_value(sol, belief, t)
    % The risk, first action and estimated error (each 1-by-k) of the filter from k beliefs at t:
    % the graph's risk, less what the filter was found to gain over the graph.
    space = sol.space;
    root = root_batch(node_root(space.problem, space.plan, space.tables, belief, t));
    [risk, first] = gauss_first_step(space, sol.alphas, root, t);
    u = first.action;
    % The error was measured at the start beliefs. It grows with the risk, up to the tolerance.
    check = space.check;
    measured = check.quadrature + check.search + check.gain_error;
    if check.gain > 0 && (t > 0 || belief.count > 1 || ~isequal(root, space.root))
        measured = measured + check.gain;
    end
    scaled = measured * risk / max([space.risk, realmin]);
    uncertainty = max(measured, min(scaled, space.tolerance)) + eps(risk);
    % So was the gain. It shrinks with the steps left, with the risk and with 1 - risk.
    T = space.problem.horizon;
    if check.gain > 0 && t < T
        start = mean(space.risk);
        risk = risk - check.gain * (T - 1 - t) / (T - 1) * min(risk / start, (1 - risk) / (1 - start));
    end
    if t < T && any(isfinite(space.plan.window(:)))
        last = 0 * sol.alphas{end}.risk;
        ahead = graph_ahead(space.tables, alpha_graph(sol.alphas, first, t), t, 'leak', last);
        uncertainty = uncertainty + root_risk(root.leak, root.predicted, u, ahead);
    end
end
