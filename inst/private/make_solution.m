function sol = make_solution(space, alphas, beliefs, stopped, rounds)
    % The solution struct for the 1-by-(T+1) cell of alpha sets, finished by its method.
    % BELIEFS holds the batches that they were made for, or is empty.
    % STOPPED names why the search ended, after ROUNDS rounds.
    info = struct('method', 'nodes', 'nodes', space.method, 'stopped', stopped, ...
                  'rounds', rounds, 'seconds', 0, 'tolerance', space.tolerance, 'error', NaN);
    if strcmp(space.method, 'mixture')
        info.method = 'mixture';
        info.nodes = '';
    end
    info.warnings = {};
    if strcmp(stopped, 'time_limit')
        info.warnings = {['The time limit ended the search, so a better controller may ' ...
                          'exist. Raise ''time_limit''.']};
    end
    sol = struct('kind', 'solution', 'format', 1, 'problem', space.problem, 'space', space, ...
                 'alphas', {alphas}, 'beliefs', {beliefs}, 'info', info);
    method = solver_method(space.method);
    sol = method.finish(sol);
end
