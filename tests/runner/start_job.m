function job = start_job(file, folder)
    % START_JOB  Start the process that tests one file, in a new folder; see FINISH_JOB.
    quote = @(text) ['''', strrep(text, '''', '''\'''''), ''''];
    job = struct('file', file, 'log', [folder, '.log'], 'clock', tic());
    mkdir(folder);
    if strcmp(file(end - 1:end), '.c')
        program = quote(make_absolute_filename(fullfile(getenv('BUILD'), file(1:end - 2))));
        command = ['env -u LD_PRELOAD -u ASAN_OPTIONS ', program];
    else
        command = sprintf('%s --norc --no-history --quiet --path %s --eval run_file', ...
                          quote(fullfile(OCTAVE_HOME(), 'bin', 'octave-cli')), ...
                          quote(fileparts(mfilename('fullpath'))));
    end
    setenv('POREACH_TEST_ROOT', pwd());
    setenv('POREACH_TEST_FILE', file);
    setenv('POREACH_DEMO_OUTPUT', folder);
    job.pid = system(sprintf('cd %s && exec %s </dev/null >%s 2>&1', ...
                             quote(folder), command, quote(job.log)), false, 'async');
end
