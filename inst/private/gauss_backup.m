function [A, place] = gauss_backup(space, A, B, t)
    % The alpha set at time t for the batch B, from the set A at t + 1 (see method_gauss).
    % PLACE says which alpha-function was made for each belief on the nodes, then for each root.
    step = space.tables.steps{space.tables.step_index(t + 1)};
    arrays = step_arrays(step);
    [A, place] = node_backup_mex(arrays{:}, step.reader.prior, B, A.risk, ...
                                 space.goal / max(space.problem.horizon, 20));
end
