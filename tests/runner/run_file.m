function run_file()
    % RUN_FILE  Test the file that START_JOB names, and print the line of counts.
    root = getenv('POREACH_TEST_ROOT');
    name = getenv('POREACH_TEST_FILE');
    file = fullfile(root, name);
    addpath(fullfile(root, 'inst'), fullfile(root, 'tests', 'support'));
    crash_dumps_octave_core(false);
    warning('off', 'Octave:gnuplot-graphics');
    set(0, 'defaultfigurevisible', 'off');

    % Counts are [passed, run, skipped].
    switch strtok(name, '/')
        case 'tests'
            counts = run_blocks(file);
        case 'inst'
            counts = run_blocks(file) + run_scripts([{help_example(file)}, demo_blocks(file)]);
        case 'demos'
            counts = run_scripts({sprintf('source(''%s'')', strrep(file, '''', ''''''))});
        otherwise
            counts = run_scripts(page_blocks(file));
    end
    fprintf('\nchecks: %d of %d, %d skipped\n', counts);
end

function counts = run_blocks(file)
    log_name = tempname();
    log_file = fopen(log_name, 'w');
    [passed, total, ~, ~, missing, declined] = test(file, 'quiet', log_file);
    fclose(log_file);
    report = fileread(log_name);
    delete(log_name);
    fprintf('%s', report);
    % The harness counts neither a broken shared or function block nor an empty file.
    skipped = sum([missing, declined]);
    if passed == total && (any(strfind(report, '!!!!! ')) || total + skipped == 0)
        total = total + 1;
    end
    counts = [passed, total, skipped];
end

function counts = run_scripts(scripts)
    % They run in order in the base workspace, as a user would type them.
    counts = [0, numel(scripts), 0];
    for k = 1:numel(scripts)
        try
            evalin('base', scripts{k});
            counts(1) = counts(1) + 1;
        catch failure
            fprintf('!!!!! this code failed:\n%s\n%s\n', scripts{k}, failure.message);
            for frame = failure.stack(:)'
                fprintf('    in %s, line %d\n', frame.name, frame.line);
            end
        end
    end
end

function code = help_example(file)
    code = regexp(get_help_text(file), '^ *Examples?: *\n(.*?)^ *See also', ...
                  'tokens', 'once', 'lineanchors');
    if isempty(code) || isempty(strtrim(code{1}))
        code = {'error(''The help must end with "Example:", its code, and "See also".'')'};
    end
    code = code{1};
end

function blocks = demo_blocks(file)
    [code, starts] = test(file, 'grabdemo');
    blocks = arrayfun(@(k) code(starts(k):starts(k + 1) - 1), 1:numel(starts) - 1, ...
                      'UniformOutput', false);
end

function blocks = page_blocks(file)
    blocks = regexp(fileread(file), '^ *```matlab\s*?\n(.*?)^ *```', 'tokens', 'lineanchors');
    blocks = [{}, blocks{:}];
end
