import{hostGit}from"./chunk-TZZBIZVB.js";import{shownUrl}from"./chunk-LA7VXOSK.js";import{cacheDirectory}from"./chunk-NSWOFDKT.js";import{shownPath}from"./chunk-IWVS3JLJ.js";import{
fingerprint}from"./chunk-RGM6VFJE.js";import{InputError,messageOf}from"./chunk-EZ7LDKPG.js";import{existsSync}from"node:fs";import{mkdir,mkdtemp,rename,rm,stat}from"node:fs/promises";import{dirname,join}from"node:path";function isGitUrl(source){return/^(https?|ssh|git|file):\/\//.test(source)}async function checkout(source,revision,network){if(!isGitUrl(source)){if((await stat(source).catch(()=>{}))?.isDirectory())return source;
throw new InputError(`${shownPath(source)} is not a folder. Name a checkout, or a git URL.`)}let folder=join(cacheDirectory(network.env),"datasets",`checkout-${fingerprint([source,revision])}`);if(existsSync(
folder))return folder;network.log.info(`Fetching ${shownUrl(source)}`),await mkdir(dirname(folder),{recursive:!0});let partial=await mkdtemp(`${folder}.`);try{await hostGit(partial,["init","--quiet"],
network),await hostGit(partial,["fetch","--quiet","--depth=1","--",source,revision??"HEAD"],network),await hostGit(partial,["-c","core.autocrlf=false","checkout","--quiet","FETCH_HEAD"],network),await rm(
join(partial,".git"),{recursive:!0}),await rename(partial,folder)}catch(error){if(await rm(partial,{recursive:!0,force:!0}),network.signal?.throwIfAborted(),!existsSync(folder))throw new InputError(`C\
annot fetch ${shownUrl(source)}: ${messageOf(error)}
Clone it yourself, and name the folder instead.`)}return folder}export{isGitUrl,checkout};
