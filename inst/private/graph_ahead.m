function ahead = graph_ahead(tables, graph, t, cost, last)
    % For each node of time t of a graph (see policy_graph): the expected sum of the steps' field
    % COST ('risk' or 'leak') from the next state on, S'-by-J. LAST is the cost at T, by state.
    for time = numel(graph.action):-1:t + 1
        step = tables.steps{tables.step_index(time)};
        step.risk = step.(cost);
        arrays = step_arrays(step);
        [last, ahead] = node_evaluate_mex(arrays{:}, graph.action{time}, graph.next{time}, last);
    end
end
