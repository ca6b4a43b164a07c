function numbers = run_with_header(sol, b0, body, input)
    % Export a controller as ctl.h, compile a C program around it, and return what that prints.
    %   body is a cell with the lines of main, and input holds the numbers that it reads.

    [folder, cleanup] = scratch_folder();
    path = @(name) fullfile(folder, name);
    poreach_export(sol, b0, path('ctl.h'), 'runs', 100);
    lines = [{'#include "ctl.h"'; '#include "ctl.h"'; '#include <math.h>'; '#include <stdio.h>'
              '#include <stdlib.h>'; 'int main(void) {'}; body(:); {'return 0; }'}];
    write(path('main.c'), sprintf('%s\n', lines{:}));
    write(path('input'), sprintf('%.17g\n', input));
    write(path('bare.c'), sprintf(['#include "ctl.h"\nint f(ctl_state *s, const double *y);\n', ...
                                   'int f(ctl_state *s, const double *y) {\n', ...
                                   'return ctl_start(s) + ctl_step(s, y, 1); }\n']));
    compile = '${CC:-cc} -std=c99 -pedantic -Wall -Wextra -Wconversion -Werror';
    [status, output] = system(['(cd ', shell_quote(folder), ' && ', ...
                               compile, ' -ffreestanding -fno-stack-protector -c bare.c && ', ...
                               'test -z "$(nm -u bare.o)" && ', ...
                               compile, ' -O1 main.c -o main -lm && ./main < input) 2>&1']);
    assert(status == 0, 'the header does not stand alone, compile or run:\n%s', output);
    numbers = sscanf(output, '%f')';
end

function write(file, text)
    stream = fopen(file, 'w');
    fwrite(stream, text);
    fclose(stream);
end
