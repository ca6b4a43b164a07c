function file = demo_save(fig, name)
    % DEMO_SAVE  Write a figure from DEMO_FIGURE as NAME.png, close it, and say where it is.
    file = fullfile(demo_start(), [name, '.png']);
    if strcmp(get(fig, '__graphics_toolkit__'), 'gnuplot')
        print(fig, '-dpngcairo', file); % smoother than -dpng, with one pixel for each point
    else
        print(fig, '-dpng', '-r72', file);
    end
    close(fig);
    fprintf('Wrote %s\n', file);
end
