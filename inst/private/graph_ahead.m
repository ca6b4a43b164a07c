function ahead = graph_ahead(tables, graph, t, cost, last)
    % For each node of time t of a graph (see policy_graph): the expected sum of the steps' field
    % COST ('risk' or 'leak') from the next state on, S'-by-J. LAST is the cost at T, by state.
    steps = tables.steps;
    if ~strcmp(cost, 'risk')
        for s = 1:numel(steps)
            steps{s}.risk = steps{s}.(cost);
        end
    end
    ahead = node_evaluate_mex(steps, tables.step_index(t + 1:end), graph.action(t + 1:end), ...
                              graph.next(t + 1:end), {}, last);
end
