function sweep_task(job, index)
    % A worker's part of sweep_parallel: solve one point, and leave its record in job.scratch.
    %   The mark outlasts the call only if the process dies. Ctrl-C and errors remove it.

    mark = fullfile(job.scratch, sprintf('busy_%d_%d', index, getpid()));
    mkdir(mark);
    cleanup = onCleanup(@() rmdir(mark));
    sweep_save(job.scratch, sweep_point(job, index));
end
