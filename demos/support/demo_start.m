function folder = demo_start()
    % DEMO_START  Put poreach on the path, and return the folder for a demo's files.
    %   That is POREACH_DEMO_OUTPUT from the environment, or else build/demos.
    root = fileparts(fileparts(fileparts(mfilename('fullpath'))));
    if ~exist('poreach_solve', 'file')
        addpath(fullfile(root, 'inst'));
    end
    folder = getenv('POREACH_DEMO_OUTPUT');
    if isempty(folder)
        folder = fullfile(root, 'build', 'demos');
    end
    if ~isfolder(folder)
        mkdir(folder);
    end
end
