function numbers = bench_program(name)
    % BENCH_PROGRAM  Run the program built from bench/NAME.c; the numbers it prints, as a column.
    [status, output] = system(shell_quote(fullfile(getenv('BUILD'), 'bench', name)));
    assert(status == 0, 'bench_program: %s failed: %s', name, output);
    numbers = sscanf(output, '%f');
end
