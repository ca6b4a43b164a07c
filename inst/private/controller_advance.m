function [ctl, u, summary] = controller_advance(ctl, y, yq)
    % One step of R controllers on checked readings: y is p-by-R, and yq and u are 1-by-R.
    sol = ctl.solution;
    T = sol.problem.horizon;
    t = ctl.time;
    next = t + 1;
    ctl.time = next;
    ctl.done = next >= T;
    switch ctl.policy
        case 'graph'
            [ctl.state.node, u] = follow_graph(ctl.graph, t, ctl.state.node, ctl.action, y, yq);
            ctl.action = u;
            summary = [];
            return
        case 'receding'
            ctl.done = false;
            t = 0;
            next = 0;
        case 'stationary'
            t = 0;
            next = T * ctl.done;
    end
    method = solver_method(sol.space.method);
    if nargout > 2
        [ctl.state, u, ctl.impossible, summary] = ...
            method.filter_step(sol, ctl.state, t, next, ctl.action, y, yq);
    else
        [ctl.state, u, ctl.impossible] = ...
            method.filter_step(sol, ctl.state, t, next, ctl.action, y, yq);
    end
    ctl.action = u;
end

function [node, u] = follow_graph(graph, t, node, u, y, yq)
    if t + 1 == numel(graph.action)
        u = zeros(size(node));
        return
    end
    node = graph_successor(graph.next{t + 1}, graph.partition{t + 1}, node, u, y, yq);
    u = graph.action{t + 2}(node);
end
