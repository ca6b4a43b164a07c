function graph = gauss_graph(sol, belief)
    % The graph (see policy_graph) of a Gauss-node solution, from the node made for one belief.
    space = sol.space;
    root = root_batch(node_root(space.problem, space.plan, space.tables, belief, 0));
    [~, first] = gauss_first_step(space, sol.alphas, root, 0);
    graph = alpha_graph(space, [{first}, sol.alphas(2:end)]);
end
