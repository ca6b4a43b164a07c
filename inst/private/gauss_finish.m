function sol = gauss_finish(sol)
    % Completes a Gauss-node solution with its sizes, its error estimate and its warnings.
    space = sol.space;
    if isempty(space.check)
        space.check = gauss_check(space, sol.alphas);
    end
    check = space.check;
    % The last round's gain stands for what later ones would bring; choices have their slack too.
    check.search = min(space.moved, space.goal) + ...
        (space.problem.model.actions > 1) * space.goal / 10;
    sol.space.check = check;
    sol.space.rebuild = [];
    if ~isempty(sol.beliefs)
        sol.beliefs{1} = space.root;
    end

    sol.info.error = check.quadrature + check.search + check.gain_error + check.leak + ...
        check.gain * (space.start.count > 1);
    sol.info.node_count = max(cellfun(@(layer) numel(layer.w), space.tables.layers));
    sol.info.cells = max([1, cellfun(@(step) max(step.cells), space.tables.steps)]);
    sol.info.beliefs = space.count;
    sol.info.alphas = max(cellfun(@(A) numel(A.action), sol.alphas));
    warnings = [sol.info.warnings, space.plan.warnings];
    if check.quadrature > space.goal
        warnings{end + 1} = sprintf(['A finer rule moves the value by %.1g. Smooth the ' ...
                                     'model''s handles, or check it with poreach_simulate.'], ...
                                    check.quadrature / 2);
    end
    if check.leak > space.goal
        warnings{end + 1} = sprintf(['With probability %.1g a run goes beyond the nodes, and ' ...
                                     'counts as failed. Bound the safe set.'], check.leak);
    end
    sol.info.warnings = warnings;
end
