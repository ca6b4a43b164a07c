function outcome = simulate_batch(who, problem, agent, belief, seed, runs, traced)
    % Close the loop on the true plant for R runs, whose numbers are runs (1-by-R), from one belief.
    %   agent is a struct of handles, which hold a column for each run:
    %     [state, u] = start(belief, R)
    %     [state, u] = advance(state, t, y, yq)   given the readings of time t = 1..T-1
    %     state = select(state, columns)          or [], to keep every column to the end
    %   A column whose run has ended repeats its last reading, and its action is ignored.
    %   outcome has success, timed_out, end_time and q (1-by-R), x (n-by-R: where each run
    %   ended), and the trajectories of the first `traced` runs, or [].

    R = numel(runs);
    T = problem.horizon;
    [x, q] = sample_belief(belief, R, [seed(:)', 0], runs);
    outcome = struct('success', false(1, R), 'timed_out', false(1, R), 'end_time', zeros(1, R), ...
                     'x', x, 'q', q, 'trajectories', []);
    trace = blank_trace(problem, traced);
    live = 1:R;  % the place in the batch of each run that goes on

    for t = 0:T
        if t > 0
            [x, q, y, yq] = plant_step(problem.model, x, q, u, [seed(:)', t], runs);
        end
        if traced > 0
            shown = find(live <= traced);
            trace.x(:, t + 1, live(shown)) = x(:, shown);
            trace.q(t + 1, live(shown)) = q(shown);
            if t > 0
                trace.y(:, t, live(shown)) = y(:, shown);
                trace.yq(t, live(shown)) = yq(shown);
                trace.u(t, live(shown)) = u(shown);
            end
        end

        [failed, reached] = run_status(problem, t, x, q);
        ends = failed | reached | t == T;
        ending = find(ends);
        place = live(ending);
        outcome.success(place) = reached(ending) | (~failed(ending) & isempty(problem.target));
        outcome.timed_out(place) = ~outcome.success(place) & ~failed(ending);
        outcome.end_time(place) = t;
        outcome.x(:, place) = x(:, ending);
        outcome.q(place) = q(ending);
        if numel(ending) == numel(live)
            break
        end

        going = find(~ends);
        if t == 0
            [loop, u] = start_loop(agent, belief, problem.model, numel(going));
        else
            [loop, u] = advance_loop(agent, loop, t, y, yq, going);
        end
        check_actions(who, u, problem.model.actions, t);
        if ~isempty(ending)
            [live, runs, x, q] = deal(live(going), runs(going), x(:, going), q(going));
        end
    end
    check_overflow(who, outcome);
    if traced > 0
        trace.success = outcome.success(1:traced);
        trace.end_time = outcome.end_time(1:traced);
        outcome.trajectories = trace;
    end
end

function trace = blank_trace(problem, N)
    T = problem.horizon;
    trace = struct('x', NaN(problem.model.states, T + 1, N), 'q', NaN(T + 1, N), ...
                   'y', NaN(problem.model.outputs, T, N), 'yq', NaN(T, N), 'u', NaN(T, N));
end

function [loop, u] = start_loop(agent, belief, model, R)
    % loop.column is the agent's column for each live run. Runs that ended at once get none.
    loop = struct('column', 1:R, 'y', zeros(model.outputs, R), 'yq', ones(1, R));
    [loop.state, u] = agent.start(belief, R);
end

function [loop, u] = advance_loop(agent, loop, t, y, yq, going)
    loop.y(:, loop.column) = y;
    loop.yq(loop.column) = yq;
    loop.column = loop.column(going);
    % Dropping columns copies the agent's state, so it waits until it saves more than that costs.
    if ~isempty(agent.select) && numel(going) < agent_occupancy(agent) * numel(loop.yq)
        loop = struct('column', 1:numel(going), 'y', y(:, going), 'yq', yq(going), ...
                      'state', {agent.select(loop.state, loop.column)});
    end
    [loop.state, u] = agent.advance(loop.state, t, loop.y, loop.yq);
    u = u(loop.column);
end

function share = agent_occupancy(agent)
    % An agent may ask, by a field `eager`, never to be shown a run that has ended.
    share = 0.8 + 0.2 * isfield(agent, 'eager');
end

function check_actions(who, u, actions, t)
    bad = find(~(u >= 1 & u <= actions & u == fix(u)), 1);
    if ~isempty(bad)
        raise(who, 'policy', ['the policy must return actions from 1 to %d, but gave %g at ', ...
                              'time %d. Return the index of the action, not its input; y and ', ...
                              'yq are NaN at time 0.'], actions, u(bad), t);
    end
end

function check_overflow(who, outcome)
    % No set can judge a state that is Inf or NaN, so such a run has no verdict.
    if ~all(isfinite(outcome.x(:)))
        j = find(~all(isfinite(outcome.x), 1), 1);
        raise(who, 'overflow', ['a run''s state had overflowed by time %d. Bound or remove the ', ...
                                'unstable state, or reduce the horizon.'], outcome.end_time(j));
    end
end
