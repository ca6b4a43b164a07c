function counts = damage_trials(seeds, verbose)
    % DAMAGE_TRIALS  For each seed, damage a struct and give it to a public function.
    %   A fault is printed with its seed: a probability outside [0, 1], or an error that is
    %   not poreach's. verbose names each trial
    %   before it runs, to find a crash. counts has results, refusals and faults.
    [folder, cleanup] = scratch_folder(); %#ok<ASGLU>
    targets = damage_targets(folder);
    warnings = warning('off', 'all');
    restore = onCleanup(@() warning(warnings));
    counts = struct('results', 0, 'refusals', 0, 'faults', 0);
    for seed = seeds
        rand('state', seed);
        target = targets(randi(numel(targets)));
        call = target.calls{randi(numel(target.calls))};
        [value, note] = damage(target.value, target.name);
        note = sprintf('seed %d, %s, given to %s', seed, note, func2str(call));
        if nargin > 1 && verbose
            fprintf('%s\n', note);
            fflush(stdout);
        end
        [outcome, fault] = try_call(call, value);
        counts.(outcome) = counts.(outcome) + 1;
        if ~isempty(fault)
            fprintf('FAULT: %s\n       %s\n', fault, note);
        end
    end
end

function [outcome, fault] = try_call(call, value)
    outcome = 'results';
    fault = '';
    try
        p = call(value);
        if ~(isreal(p) && all(p(:) >= 0 & p(:) <= 1))
            fault = ['probabilities ', mat2str(full(p(:)'), 17)];
        end
    catch failure
        outcome = 'refusals';
        where = failure.stack(1);
        own = strncmp(where.name, 'damage_targets', 14);
        if ~strncmp(failure.identifier, 'poreach:', 8) && ~own
            fault = sprintf('%s, line %d: %s', where.name, where.line, failure.message);
        end
    end
    if ~isempty(fault)
        outcome = 'faults';
    end
end
