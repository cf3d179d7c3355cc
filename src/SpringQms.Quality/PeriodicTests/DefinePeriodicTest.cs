using SpringQms.Calculations.Drawings;

namespace SpringQms.Quality.PeriodicTests;

/// <summary>Defines a periodic test. No lot that it covers is released until a pass has been recorded.</summary>
/// <param name="Name">Its name, unique in the plant.</param>
/// <param name="Details">What it covers, and when it falls due.</param>
public sealed record DefinePeriodicTest(string Name, TestDetails Details) : StreamCommand<PeriodicTest>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override async Task<Result<PeriodicTest>> HandleAsync(CommandContext context)
    {
        var faults = new FaultList();
        Identifier.Validate("name", Name, faults);
        var details = await new TestCoverage(context.Work.Session, context.Work.Cancellation).CheckedAsync(
            Details,
            faults
        );
        if (faults.Count > 0)
        {
            return faults;
        }

        return await context.WriteToAsync<PeriodicTest>(PeriodicTest.IdOf(Name), Version, existing =>
            existing is null
                ? new PeriodicTestDefined(Name.Trim(), details)
                : new Fault(RuleCodes.AlreadyExists, "name", Translate($"there is a test “{existing.Name}” already"))
        );
    }
}
