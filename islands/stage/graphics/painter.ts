import CDGraphics, { type Frame } from "cdgraphics";

/** The picture within CD+G's 300 by 216 screen. The rest is border, which hides tiles that are about to scroll in. */
const PICTURE = { left: 6, top: 12, width: 288, height: 192 };

/** Gives the function that paints a CD+G file at a song time. The canvas's own background carries the picture's on. */
export function graphicsPainter(canvas: HTMLCanvasElement, file: ArrayBuffer): (songMs: number) => void {
  const player = new CDGraphics(file);
  const { left, top, width, height } = PICTURE;
  const small = Object.assign(document.createElement("canvas"), { width, height }).getContext("2d")!;
  const pen = canvas.getContext("2d", { alpha: false })!;
  return (songMs) => {
    const { imageData, isChanged, backgroundRGBA } = frameAt(player, Math.max(0, songMs) / 1000);
    // Enlarged by a whole number and smoothed down the rest of the way, every dot is sharp and of one size.
    const scale = Math.ceil(Math.min(innerWidth / width, innerHeight / height) * devicePixelRatio);
    if (canvas.height !== height * scale) Object.assign(canvas, { width: width * scale, height: height * scale });
    else if (!isChanged) return;
    // A disc's "transparent" colour was for mixing with a film. Players without one show it as it is.
    for (let alpha = 3; alpha < imageData.data.length; alpha += 4) imageData.data[alpha] = 255;
    small.putImageData(imageData, -left, -top);
    pen.imageSmoothingEnabled = false;
    pen.drawImage(small.canvas, 0, 0, canvas.width, canvas.height);
    canvas.style.backgroundColor = `rgb(${backgroundRGBA.slice(0, 3).join(" ")})`;
  };
}

function frameAt(player: CDGraphics, songS: number): Frame {
  try {
    return player.render(songS);
  } catch {
    // cdgraphics 7.0.0 reads past its last row when a screen without a border colour scrolls. By then the picture is
    // drawn, and asking again hands it over.
    return { ...player.render(songS), isChanged: true };
  }
}
