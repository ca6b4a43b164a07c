function outputs = replay_saved(saved)
    % What each of a struct array of saved cases gives, for comparison across processes.
    %   A case has a model, problem, b0, sol and a running ctl, and its next readings y and yq.
    outputs = cell(size(saved));
    for k = 1:numel(saved)
        [model, problem, b0] = deal(saved(k).model, saved(k).problem, saved(k).b0);
        ctl = saved(k).ctl;
        actions = zeros(size(saved(k).yq));
        for t = 1:size(actions, 1)
            [ctl, actions(t, :)] = poreach_step(ctl, saved(k).y(t, :), saved(k).yq(t, :));
        end
        posed = poreach_problem(model, 'safe', problem.safe{1}, 'horizon', problem.horizon);
        runs = poreach_simulate(posed, b0, 'policy', saved(k).sol, 'runs', 50, 'trajectories', 50);
        outputs{k} = struct('actions', actions, 'belief', ctl.belief, 'runs', runs, ...
                            'value', poreach_value(saved(k).sol, b0));
    end
end
