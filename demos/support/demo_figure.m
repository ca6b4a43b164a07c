function fig = demo_figure(width, height)
    % DEMO_FIGURE  A hidden figure for DEMO_SAVE, of width by height pixels (800 by 500).
    if nargin == 0
        width = 800;
        height = 500;
    end
    % Of Octave's toolkits only gnuplot prints without a display.
    if any(strcmp(available_graphics_toolkits(), 'gnuplot'))
        warning('off', 'Octave:gnuplot-graphics');
        graphics_toolkit('gnuplot');
    end
    fig = figure('visible', 'off', 'position', [0, 0, width, height], ...
                 'paperunits', 'points', 'paperposition', [0, 0, width, height], ...
                 'defaultaxesfontsize', 11, 'defaulttextfontsize', 11, ...
                 'defaultlinelinewidth', 1.5);
end
