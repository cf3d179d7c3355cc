/// <summary>
/// Named in DOTNET_STARTUP_HOOKS, it lists on standard error the assemblies that a program has loaded. The runtime
/// fixes its name.
/// </summary>
internal static class StartupHook
{
    public static void Initialize() =>
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
            Array.ForEach(AppDomain.CurrentDomain.GetAssemblies(), assembly =>
                Console.Error.WriteLine(assembly.GetName().Name)
            );
}
