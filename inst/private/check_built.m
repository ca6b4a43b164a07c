function check_built(who)
    % Require the compiled gateways: in a checkout, one for each source file in mex/.

    persistent built
    if ~isempty(built)
        return
    end
    here = fileparts(mfilename('fullpath'));
    root = fileparts(fileparts(here));
    present = gateway_names(here, mexext());
    if isempty(present) || ~all(ismember(gateway_names(fullfile(root, 'mex'), 'c'), present))
        raise(who, 'build', ['the compiled gateways are missing from %s. ', ...
                             'Run make in the checkout, or install the package again.'], here);
    end
    built = true;
end

function names = gateway_names(folder, extension)
    names = {};
    if exist(folder, 'dir')
        % readdir, unlike dir, reads no wildcards into the folder's name.
        names = regexp(readdir(folder), ['^\w+_mex(?=\.', extension, '$)'], 'match', 'once');
        names = names(~cellfun('isempty', names));
    end
end
