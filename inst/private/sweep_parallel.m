function points = sweep_parallel(job, todo, workers)
    % The sweep_records (a cell row) of the points todo (a row), solved on parcellfun's workers.
    %   Records come back through a folder, so that a worker that dies loses only its point.

    load_parallel_package();
    job.scratch = tempname();
    mkdir(job.scratch);
    names = {'OMP_NUM_THREADS', 'OPENBLAS_NUM_THREADS'};
    settings = cellfun(@getenv, names, 'UniformOutput', false);
    cleanup = onCleanup(@() release(job.scratch, names, settings));

    % New workers, which share the cores and have read no function that was edited since.
    parcellfun_set_nproc(0);
    workers = min(workers, numel(todo));
    threads = sprintf('%d', max(1, floor(nproc() / workers)));
    cellfun(@(name) setenv(name, threads), names);

    solve_all(job, todo, workers);
    points = cell(size(todo));
    for k = 1:numel(todo)
        saved = load(result_file(job.scratch, todo(k)));
        points{k} = saved.point;
    end
end

function solve_all(job, todo, workers)
    % parcellfun does not say which point a dead worker had, so halve until one is left.
    try
        [~] = parcellfun(workers, @(index) poreach_sweep(job, index), num2cell(todo), ...
                         'UniformOutput', false, 'VerboseLevel', 0);
        return
    catch failure
        parcellfun_set_nproc(0);
    end
    left = todo(arrayfun(@(index) ~isfile(result_file(job.scratch, index)), todo));
    if isscalar(todo) && isscalar(left)
        reason = struct('identifier', 'poreach:sweep:worker', 'message', ...
                        ['its process ended, perhaps for lack of memory: ', failure.message]);
        point = sweep_save(job.scratch, sweep_record(left, job.study, reason));
        if ~isempty(job.folder)
            sweep_save(job.folder, point);
        end
    elseif isscalar(left)
        solve_all(job, left, workers);
    elseif ~isempty(left)
        half = floor(numel(left) / 2);
        solve_all(job, left(1:half), workers);
        solve_all(job, left(half + 1:end), workers);
    end
end

function file = result_file(scratch, index)
    file = fullfile(scratch, sprintf('poreach_point_%07d.mat', index));
end

function load_parallel_package()
    if ~exist('parcellfun', 'file')
        try
            pkg('load', 'parallel');
        catch
            raise('poreach_sweep', 'parallel', ...
                  ['more than one worker needs the parallel package (on Debian: apt-get ', ...
                   'install octave-parallel). Without it, give each process a shard.']);
        end
    end
end

function release(scratch, names, settings)
    parcellfun_set_nproc(0);
    for k = 1:numel(names)
        if isempty(settings{k})
            unsetenv(names{k});
        else
            setenv(names{k}, settings{k});
        end
    end
    confirm_recursive_rmdir(false, 'local');
    [~] = rmdir(scratch, 's');
end
