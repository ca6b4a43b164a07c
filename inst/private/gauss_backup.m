function [A, place] = gauss_backup(space, A, B, t)
    % The alpha set at time t for the batch B, from the set A at t + 1 (see method_gauss).
    % PLACE says which alpha-function was made for each belief on the nodes, then for each root.
    step = space.tables.steps{space.tables.step_index(t + 1)};
    if ~isfield(B, 'weight')
        B.weight = zeros(size(step.risk, 1) * size(step.Q, 1), 0);
    elseif ~isfield(B, 'predicted')
        B.predicted = [];
        B.risk = [];
    end
    arrays = step_arrays(step);
    slack = space.goal / space.problem.horizon;
    [action, next, ahead, risk, place] = node_backup_mex(arrays{:}, B.weight, B.predicted, ...
                                                         B.risk, A.risk, step.prior, slack);
    A = struct('action', action, 'next', next, 'risk', risk, 'ahead', ahead);
end
