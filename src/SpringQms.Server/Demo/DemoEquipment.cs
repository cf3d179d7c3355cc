using SpringQms.Calculations.Statistics;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Server.Demo;

/// <summary>The equipment of the valve spring's route with its checks, and slips that are withdrawn.</summary>
internal sealed class DemoEquipment(DemoScript script)
{
    public const string Furnace = "DEMO-FURNACE";
    public const string SecondFurnace = "DEMO-FURNACE-2";
    public const string Press = "DEMO-PRESS";

    private const string Survey = "Temperature uniformity survey";
    private const string Thermocouples = "Thermocouple check";
    private const string Stroke = "Stroke check";
    private const string Indicator = "DEMO-G9";

    private int step;

    public async Task TellAsync()
    {
        await RegisterAsync(Furnace, EquipmentKind.Furnace, Survey, Thermocouples);
        await PassAsync(Furnace, Survey, dueInDays: 120);
        await PassAsync(Furnace, Thermocouples, dueInDays: 10);

        await RegisterAsync(SecondFurnace, EquipmentKind.Furnace, Survey);
        await PassAsync(SecondFurnace, Survey, dueInDays: -3);

        await RegisterAsync(Press, EquipmentKind.Press, Stroke);
        await PassAsync(Press, Stroke, dueInDays: 200);
        await DoAsync(Role.Inspector, new RecordEquipmentCheck(Press, Stroke, script.Today, Passed: false));
        await DoAsync(Role.Approver, new WithdrawEquipmentCheck(Press, 3, "Demo: it was another press that failed."));
        var details = new EquipmentDetails(EquipmentKind.Press, [Stroke], "Demo: bay 2");
        await DoAsync(Role.Technologist, new AmendEquipment(Press, details, "Demo: it has been moved."));

        await SlipOnGaugeAsync();
    }

    private async Task SlipOnGaugeAsync()
    {
        var today = script.Today;
        await DoAsync(Role.Inspector, new RegisterGauge(Indicator, "Dial indicator"));
        await DoAsync(Role.Inspector, new RecordCalibration(Indicator, today.AddMonths(-2), true, today.AddMonths(10)));
        await DoAsync(Role.Inspector, new RecordCalibration(Indicator, today, Passed: false));
        await DoAsync(Role.Approver, new WithdrawCalibration(Indicator, 3, "Demo: it was another gauge that failed."));

        double[] values = [3829, .. Enumerable.Range(0, 24).Select(index => (3828 + index % 3) / 100.0)];
        var readings = new TypeOneReadings(38.29, 0.6, values);
        await DoAsync(Role.Inspector, new RecordGaugeStudy(Indicator, "Demo: a setting ring", readings));
        await DoAsync(Role.Inspector, new WithdrawGaugeStudy(Indicator, 5, "Demo: 3829 was typed for 38.29."));
    }

    private Task RegisterAsync(string name, EquipmentKind kind, params string[] checks) =>
        DoAsync(Role.Technologist, new RegisterEquipment(name, new(kind, checks)));

    private Task PassAsync(string name, string check, int dueInDays)
    {
        var today = script.Today;
        var passed = new RecordEquipmentCheck(name, check, today.AddMonths(-2), Passed: true, today.AddDays(dueInDays));
        return DoAsync(Role.Inspector, passed);
    }

    private Task DoAsync<T>(Role role, Command<T> command)
        where T : class => script.DoAsync($"equipment/{++step}", role, command);
}
