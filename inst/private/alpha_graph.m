function graph = alpha_graph(space, alphas)
    % The graph (see policy_graph) of a 1-by-(T+1) cell of Gauss-node alpha sets.
    T = space.problem.horizon;
    graph = struct('action', {cell(1, T)}, 'next', {cell(1, T)}, 'partition', {cell(1, T)});
    if T > 0
        graph.action = cellfun(@(A) A.action, alphas(1:T), 'UniformOutput', false);
        graph.next = cellfun(@(A) A.next, alphas(1:T), 'UniformOutput', false);
        partitions = cellfun(@(step) step.partition, space.tables.steps, 'UniformOutput', false);
        graph.partition = partitions(space.tables.step_index);
    end
end
