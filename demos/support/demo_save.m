function file = demo_save(fig, name)
    % DEMO_SAVE  Write a figure from DEMO_FIGURE as NAME.png, close it, and say where it is.
    file = fullfile(demo_start(), [name, '.png']);
    print(fig, '-dpng', '-r100', file);
    close(fig);
    fprintf('Wrote %s\n', file);
end
