function [risk, settled, space] = sampled_assess(space, alphas, round)
    % Judge a round's policy by trial runs of the true plant, on the same noise in every round.
    %   risk      1-by-k, each the mean over all the start beliefs. It picks the round, so it is
    %             biased, and poreach_value does not use it
    %   settled   true once neither the runs nor the value on the nodes improve
    %   space.tolerance becomes the noise in a comparison of two rounds, unless the user gave one.

    problem = space.problem;
    seconds = min(3, space.options.time_limit / 8);
    if round == 1
        space.record = struct('runs', max(64, min(16384, ...
                                                  floor(seconds / sampled_run_cost(space, alphas, 0)))));
        space.record.successes = false(0, space.record.runs);
        space.record.promise = [];
    end
    record = space.record;
    owner = 1 + floor((0:record.runs - 1) * space.start.count / record.runs);
    success = false(size(owner));
    for first = 1:space.batch:record.runs
        runs = first:min(first + space.batch - 1, record.runs);
        success(runs) = sampled_runs(space, alphas, space.start, 0, owner(runs), ...
                                     [space.options.seed, 501], runs);
    end
    risk = repmat(1 - mean(success), 1, space.start.count);

    promise = 0;
    if problem.horizon > 0
        value = mean(sampled_lookahead(space, alphas{1}, sampled_start(select_belief(space.start, ...
                                                                                     unique(owner)))));
        promise = log(max(value, realmin)) - log(max(1 - value, 1e-6));
    end
    settled = problem.model.actions == 1 || problem.horizon <= 1 || round >= 16;
    noise = sqrt(max(nnz(~success), 1)) / record.runs;
    if round > 1
        [most, best] = max(sum(record.successes, 2));
        noise = sqrt(max(nnz(success ~= record.successes(best, :)), 1)) / record.runs;
    end
    space.tolerance = [space.options.tolerance, noise];
    space.tolerance = space.tolerance(1);
    if round > 1
        improves = (nnz(success) - most) / record.runs > 1.5 * space.tolerance;
        promising = promise > max(record.promise) + 0.15 && risk(1) > space.tolerance;
        settled = settled || ~(improves || promising);
    end
    record.successes(end + 1, :) = success;
    record.promise(end + 1) = promise;
    record.error = 3e-3;
    space.record = record;
end
