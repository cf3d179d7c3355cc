using System.Collections;

namespace SpringQms.Server.Tests.Running;

/// <summary>
/// Sets variables of the tests' process for one command, until it is disposed. A process has only one set of
/// variables, so the commands take turns.
/// </summary>
internal sealed class SharedEnvironment : IDisposable
{
    private static readonly SemaphoreSlim Turn = new(1);

    private readonly (string Name, string Value)[] replaced;

    // An explicit static constructor runs before the first use of the class, and so before any variable is set.
    static SharedEnvironment() =>
        Original = [
            .. Environment
                .GetEnvironmentVariables()
                .Cast<DictionaryEntry>()
                .Select(variable => ((string)variable.Key, (string)variable.Value)),
        ];

    private SharedEnvironment((string Name, string Value)[] variables)
    {
        replaced = [.. variables.Select(one => (one.Name, Environment.GetEnvironmentVariable(one.Name)))];
        Set(variables);
    }

    /// <summary>The variables that the tests' process started with.</summary>
    public static (string Name, string Value)[] Original { get; }

    public static async Task<SharedEnvironment> SetAsync((string Name, string Value)[] variables)
    {
        await Turn.WaitAsync(Cancellation);
        return new(variables);
    }

    public void Dispose()
    {
        Set(replaced);
        Turn.Release();
    }

    private static void Set((string Name, string Value)[] variables) =>
        Array.ForEach(variables, variable => Environment.SetEnvironmentVariable(variable.Name, variable.Value));
}
