function command = octave_command(code)
    % OCTAVE_COMMAND  The shell command that runs code (a char row) in a new Octave.
    %   That Octave has inst and tests/support on its path. Put `exec ` or a setting in front
    %   as needed: system(['OMP_NUM_THREADS=1 ', octave_command('disp(1)')]).
    folders = [fullfile(project_root(), 'inst'), pathsep(), fileparts(mfilename('fullpath'))];
    command = sprintf('%s --norc --no-history --quiet --path %s --eval %s', ...
                      shell_quote(fullfile(OCTAVE_HOME(), 'bin', 'octave-cli')), ...
                      shell_quote(folders), shell_quote(code));
end
