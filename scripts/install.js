// Runs before anything that could run TypeScript is installed, so it is plain JavaScript.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

function versionAt(folder) {
  const manifest = `${folder}/package.json`;
  return existsSync(manifest) ? JSON.parse(readFileSync(manifest, 'utf8')).version : undefined;
}

const { packages } = JSON.parse(readFileSync('package-lock.json', 'utf8'));
const isInstalled = Object.entries(packages).every(
  ([folder, { version, optional }]) => !folder || optional || versionAt(folder) === version,
);

if (!isInstalled) {
  console.error('Installing dependencies.');
  // No dependency needs its install script, and our own would build once too often.
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund --loglevel=error', {
    stdio: 'inherit',
  });
}
