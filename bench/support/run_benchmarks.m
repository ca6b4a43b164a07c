function status = run_benchmarks()
    % RUN_BENCHMARKS  Call each bench/bench_NAME.m; 0 unless one of them raised an error.
    %   ONLY, in the environment, holds words of which a NAME must contain one.
    folder = fileparts(fileparts(mfilename('fullpath')));
    root = fileparts(folder);
    addpath(folder, fullfile(root, 'inst'), fullfile(root, 'tests', 'support'));
    files = dir(fullfile(folder, 'bench_*.m'));
    names = regexprep({files.name}, '\.m$', '');
    if ~isempty(getenv('ONLY'))
        words = strsplit(strtrim(getenv('ONLY')));
        names = names(cellfun(@(name) any(cellfun(@(w) any(strfind(name, w)), words)), names));
    end
    describe_machine();
    status = double(isempty(names));
    if isempty(names)
        fprintf('No benchmark matches ONLY=''%s''.\n', getenv('ONLY'));
    end
    for k = 1:numel(names)
        fprintf('\n== %s\n', names{k});
        try
            feval(names{k});
        catch failure
            fprintf('FAILED: %s\n', failure.message);
            status = 1;
        end
    end
end

function describe_machine()
    processor = {computer()};
    if exist('/proc/cpuinfo', 'file')
        found = regexp(fileread('/proc/cpuinfo'), 'model name\s*: ([^\n]*)', 'tokens', 'once');
        processor = [found, processor];
    end
    machine = bench_machine();
    fprintf('%s, %d threads\nOctave %s, %s\n', processor{1}, machine.threads, version(), ...
            version('-blas'));
    fprintf('dgemm: %.1f GFLOP/s, %.1f on one thread\n', machine.dgemm / 1e9, ...
            machine.dgemm_one_thread / 1e9);
    fprintf('vector exp: %.2f ns an element on one thread\n', 1e9 / machine.exp_one_thread);
    fprintf('Times are medians. GFLOP is what dgemm does in the same time.\n');
end
