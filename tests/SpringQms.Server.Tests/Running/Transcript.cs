using System.Text;

namespace SpringQms.Server.Tests.Running;

/// <summary>What a program has printed so far. One thread may read it while another appends.</summary>
internal sealed class Transcript
{
    private readonly StringBuilder text = new();

    public void Append(string printed)
    {
        lock (text)
        {
            text.Append(printed);
        }
    }

    public override string ToString()
    {
        lock (text)
        {
            return text.ToString().Replace("\r\n", "\n");
        }
    }
}
