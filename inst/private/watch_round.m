function run = watch_round(run, space, steps_left)
    % Shows the progress of a slow solve, and gives up a round that would pass the time limit.
    % The first round is never given up, as there is no policy before it.
    seconds = toc(run.clock);
    T = space.problem.horizon;
    limit = space.options.time_limit;
    if run.round > 1 && seconds > limit && steps_left > 0
        run.stopped = 'time_limit';
    elseif seconds > run.shown + 2 && ~isequal(space.options.verbose, false)
        value = '';
        if run.round > 1
            value = sprintf('value so far %.4f, ', 1 - mean(run.risk));
        end
        fprintf(['poreach_solve: %.0f s, round %d, step %d of %d, %sabout %.0f s left in ' ...
                 'this round\n'], seconds, run.round, T - steps_left, T, value, ...
                ceil((seconds - run.began) * steps_left / (T - steps_left)));
        run.shown = seconds;
    end
    run.wake = run.shown + 2;
    if isequal(space.options.verbose, false)
        run.wake = Inf;
    end
    run.wake = min(run.wake, limit);
end
