using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tests.Simulation;

/// <summary>Wire, the gauge and the furnace go bad unnoticed, and are found out later.</summary>
internal sealed class Breakdowns(World world, Approvers approvers)
{
    private const string Survey = "Survey";

    private DateOnly Today => DateOnly.FromDateTime(world.System.Now.UtcDateTime);

    public async Task SetUpAsync()
    {
        await world.InsistAsync(Inspector, new RegisterGauge(world.Gauge, "Tester"));
        await world.InsistAsync(Inspector, new RegisterEquipment(world.Furnace, new(EquipmentKind.Furnace, [Survey])));
        await CalibrateAsync(Today, isPassed: true);
        await SurveyAsync(Today, isPassed: true);
    }

    /// <summary>A night passes, and whatever is still true passes its check in the morning.</summary>
    public async Task LetDayPassAsync()
    {
        await world.System.LetPassAsync(TimeSpan.FromHours(25));
        await (world.IsGaugeTrue ? CalibrateAsync(Today, isPassed: true) : Task.CompletedTask);
        await (world.IsFurnaceTrue ? SurveyAsync(Today, isPassed: true) : Task.CompletedTask);
    }

    public void SpoilWire()
    {
        var used = world.Lots.SelectMany(lot => lot.Wires).Where(wire => !wire.IsBad).ToList();
        if (used is not [])
        {
            var wire = world.Pick(used);
            wire.IsBad = true;
            world.Secrets.Add(new(Happening.RejectedWire, () => RejectAsync(wire)));
        }
    }

    public void SpoilGauge()
    {
        if (world.IsGaugeTrue)
        {
            world.IsGaugeTrue = false;
            world.Secrets.Add(new(Happening.GaugeFailed, () => FindOutAsync(CalibrateAsync, Mend)));
        }

        void Mend() => world.IsGaugeTrue = true;
    }

    public void SpoilFurnace()
    {
        if (world.IsFurnaceTrue)
        {
            world.IsFurnaceTrue = false;
            world.Secrets.Add(new(Happening.FurnaceFailed, () => FindOutAsync(SurveyAsync, Mend)));
        }

        void Mend() => world.IsFurnaceTrue = true;
    }

    private async Task<bool> RejectAsync(Coil wire)
    {
        // The product may not have heard of this wire yet, if a lot was opened with a wrong number.
        await world.TellAsync(secret => secret.Telling == Happening.CorrectedLot);
        var lot = world.Lots.Find(one => one.Wires.Contains(wire) && one.Stock is not [] && !world.IsBehind(one));
        return lot is not null && world.Mishap(30)
            ? await approvers.ReturnToSupplierAsync(lot, wire)
            : await world.EnterAsync(Approvers.HeadOfQuality, new RejectWire("Cracks") { Number = wire.Number });
    }

    /// <summary>
    /// A check fails, and after a repair passes. The failure may be entered after the next day's pass.
    /// </summary>
    private async Task<bool> FindOutAsync(Func<DateOnly, bool, Task> checkAsync, Action mend)
    {
        var day = Today;
        if (world.System.FollowsClock && world.Mishap(30))
        {
            world.Secrets.Add(new(Happening.EnteredFailedCheckLate, EnterFailureAsync));
            await world.System.LetPassAsync(TimeSpan.FromHours(24));
        }
        else
        {
            await EnterFailureAsync();
        }

        mend();
        await checkAsync(Today, true);
        return true;

        async Task<bool> EnterFailureAsync()
        {
            await checkAsync(day, false);
            return true;
        }
    }

    private Task CalibrateAsync(DateOnly day, bool isPassed) =>
        world.InsistAsync(Inspector, new RecordCalibration(world.Gauge, day, isPassed, day.AddYears(1)));

    private Task SurveyAsync(DateOnly day, bool isPassed) =>
        world.InsistAsync(Inspector, new RecordEquipmentCheck(world.Furnace, Survey, day, isPassed, day.AddYears(1)));
}
