function [folder, cleanup] = scratch_folder()
    % SCRATCH_FOLDER  A new empty folder, which lasts as long as the second result does.
    folder = tempname();
    mkdir(folder);
    cleanup = onCleanup(@() system(['rm -rf ', shell_quote(folder)]));
end
