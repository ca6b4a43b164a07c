function measured = bench_process(work, varargin)
    % BENCH_PROCESS  Time result = work() in a new Octave, for peak memory or a thread count.
    %   measured = bench_process(work, 'threads', nproc(), 'repeats', 1) has the fields seconds
    %   (as from BENCH_TIME), megabytes (the peak of the whole process) and result. The handle
    %   travels in a file: it may hold variables, but may call only functions on the path.
    options = struct('threads', nproc(), 'repeats', 1);
    for k = 1:2:numel(varargin)
        assert(isfield(options, varargin{k}), 'bench_process: no option %s', varargin{k});
        options.(varargin{k}) = varargin{k + 1};
    end
    [folder, cleanup] = scratch_folder();
    file = fullfile(folder, 'work');
    repeats = options.repeats;
    save('-binary', file, 'work', 'repeats');
    support = fileparts(mfilename('fullpath'));
    code = sprintf('addpath("%s", "%s"); bench_child("%s")', fileparts(support), support, file);
    status = system(sprintf('OMP_NUM_THREADS=%d OPENBLAS_NUM_THREADS=%d %s', ...
                            options.threads, options.threads, octave_command(code)));
    assert(status == 0, 'bench_process: %s failed', func2str(work));
    measured = load(file);
end
