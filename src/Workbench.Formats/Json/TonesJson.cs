using System.ComponentModel;

namespace Workbench.Formats;

/// <summary>The JSON form of a <see cref="ToneFit"/>; docs/formats.md describes it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TonesJson
{
    /// <summary>One object, with hertz if the rate is given in samples a second.</summary>
    public static string Write(ToneFit fit, double? rate)
    {
        ArgumentNullException.ThrowIfNull(fit);
        return JsonOutput.Document(json =>
        {
            json.WriteFormat();
            json.WriteNumber("n", fit.N);
            json.WriteNumber("samplesRead", fit.SamplesRead);
            json.WriteNumber("leftOut", fit.LeftOut);
            json.WriteBoolean("real", fit.IsReal);
            json.WriteNumber("noise", fit.Noise);
            json.WriteNumber("floor", fit.Floor);
            json.WriteBoolean("fits", fit.Fits);
            json.WriteStrings("misfits", fit.Misfits.Select(misfit => Names.Of(misfit)));
            json.WriteNumber("offset", fit.Offset);
            json.WriteObjects("tones", fit.Tones, tone =>
            {
                json.WriteNumber("f", tone.Frequency);
                json.WriteNumber("halfWidth", tone.HalfWidth);
                if (rate is not null)
                {
                    json.WriteNumber("hz", fit.Hertz(tone.Frequency, rate.Value));
                }

                json.WriteNumber("amplitude", tone.Amplitude);
                json.WriteNumber("phase", tone.Phase);
                json.WriteBoolean("resolved", tone.IsResolved);
            });
        });
    }
}
