function check = gauss_check(space, alphas)
    % The sizes of the errors in the start beliefs' risks, each the largest over those beliefs:
    %   quadrature   how far the graph's risk moves on a finer rule
    %   leak         the runs that left the window of an unbounded set, and count as failed
    problem = space.problem;
    [risk, first] = gauss_first_step(space, alphas, space.root, 0);
    graph = alpha_graph(space, [{first}, alphas(2:end)]);
    fineness = space.fineness * 1.5^(1 / problem.model.states);
    finer = node_tables(problem, space.plan, fineness, space.tables);
    [fine_risk, leak] = graph_risk(problem, space.plan, finer, graph, space.start);
    check = struct('quadrature', 2 * max(abs(fine_risk - risk)), 'leak', max(leak));
end
