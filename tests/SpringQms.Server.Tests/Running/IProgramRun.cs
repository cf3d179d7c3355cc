namespace SpringQms.Server.Tests.Running;

/// <summary>A `springqms` command that has been started.</summary>
internal interface IProgramRun : IDisposable
{
    Transcript Output { get; }

    Transcript Errors { get; }

    /// <summary>The exit code. When this task ends, the output and the errors are complete.</summary>
    Task<int> Exit { get; }

    Task<int> StopAsync();
}
