function bench_child(file)
    % BENCH_CHILD  The other end of BENCH_PROCESS: replaces the work in a file by its figures.
    job = load(file);
    [measured.seconds, measured.result] = bench_time(job.work, job.repeats);
    % getrusage would count the parent's memory too.
    measured.megabytes = NaN;
    if exist('/proc/self/status', 'file')
        peak = regexp(fileread('/proc/self/status'), 'VmHWM:\s*(\d+)', 'tokens', 'once');
        measured.megabytes = str2double(peak{1}) * 1024 / 1e6;
    end
    save('-binary', file, '-struct', 'measured');
end
